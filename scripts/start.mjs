// `npm start [-- ARGUMENTS]`: sets up, then becomes the netout command.
import { setUp } from './setup.mjs'

/** PowerShell can drop the `--`. npm then keeps the flags as its own settings, and passes on the rest. */
const COMMON_FLAGS = ['example', 'nodes', 'net-out', 'out', 'method', 'communities', 'seed', 'port']
const kept = COMMON_FLAGS.find((flag) => `npm_config_${flag.replace('-', '_')}` in process.env)
if (kept) {
  console.error(`error: npm kept --${kept} for itself, so Netout was not started.
Put -- before the arguments: npm start -- ARGUMENTS. In PowerShell: npm.cmd start -- ARGUMENTS.`)
  process.exit(2)
}

setUp()
// npm runs scripts from the project's root, but the user's paths start from where they typed.
process.chdir(process.env.INIT_CWD ?? '.')
await import('../out/main/cli.js')
