// `npm start [-- ARGUMENTS]`: sets up, then becomes the netout command.
import { setUp } from './setup.mjs'

setUp()
// npm runs scripts from the project's root, but the user's paths start from where they typed.
process.chdir(process.env.INIT_CWD ?? '.')
await import('../out/main/cli.js')
