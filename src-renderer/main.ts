import { createPinia } from 'pinia'
import { createApp } from 'vue'
import App from './App.vue'
import { loadFonts } from './canvas/fonts'
import './styles/fonts.css'
import './styles/theme.css'
import './styles/base.css'

void loadFonts().finally(() => createApp(App).use(createPinia()).mount('#app'))
