// A set-up file. Few tests build a service often enough for it to get generated code, so this removes the wait.
import { generation } from '../packages/core/src/resolve/generate.js'

generation.afterBuilds = 0
