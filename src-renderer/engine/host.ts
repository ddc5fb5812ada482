import type { Host } from '@core/api/host'
import { inject, type InjectionKey } from 'vue'

export const HOST: InjectionKey<Host> = Symbol('host')

/** For the set-up of a component or a store. */
export const useHost = () => inject(HOST)!
