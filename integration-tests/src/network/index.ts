export {
  answer,
  cutAt,
  dropConnection,
  type Fault,
  loseReply,
  type Reply,
  silence,
  stallAt,
} from './faults.ts';
export type { LoopbackServer, SeenRequest } from './loopback-server.ts';
export { type Relay, type RelayedRequest, type Rule, startRelay } from './relay.ts';
export {
  type Script,
  type ScriptedRequest,
  type ScriptedServer,
  startScriptedServer,
} from './scripted-server.ts';
