export * from '../../../core/dist/internal.js'
