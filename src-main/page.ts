// The window's own files, as the desktop and the server both hand them out.
import { readFile } from 'node:fs/promises'
import { extname, join, sep } from 'node:path'

const FOLDER = join(__dirname, '..', 'renderer')

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
}

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  // The chart libraries style their own elements.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ')

/** Null for anything that is not one of the window's files. */
export async function readPageFile(urlPath: string) {
  const path = join(FOLDER, urlPath === '/' ? 'index.html' : urlPath)
  if (!path.startsWith(FOLDER + sep)) return null
  const body = await readFile(path).catch(() => null)
  const headers = {
    'Content-Type': CONTENT_TYPES[extname(path)] ?? 'application/octet-stream',
    'Content-Security-Policy': CONTENT_SECURITY_POLICY,
    'X-Content-Type-Options': 'nosniff',
    'Referrer-Policy': 'no-referrer',
  }
  return body && { body, headers }
}
