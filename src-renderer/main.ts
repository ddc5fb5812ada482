import '@fontsource-variable/inter/index.css'
import './design/tokens.css'
import './design/base.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import { HOST } from './engine/host'
import { connectHost } from './host'
import AppShell from './shell/AppShell.vue'

createApp(AppShell).provide(HOST, connectHost()).use(createPinia()).mount('#app')
