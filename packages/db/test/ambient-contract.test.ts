import { contract } from './contract/all.js'

contract({ isAmbient: true })
