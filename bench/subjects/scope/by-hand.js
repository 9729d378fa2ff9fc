import { wireByHand } from '../../graph/by-hand.js'
import { releaseByHand } from '../../graph/work.js'

export default () => ({ open: wireByHand, resolve: (checkout) => checkout, release: releaseByHand })
