import 'reflect-metadata'
import { Controller, Get, Inject, Injectable, Module, Scope } from '@nestjs/common'
import { NestFactory, REQUEST } from '@nestjs/core'
import { FastifyAdapter } from '@nestjs/platform-fastify'
import { decorateParameters, scopedServices, singletons } from '../../graph/positional.js'
import { quote, releaseByHand, userOf } from '../../graph/work.js'

class QuoteController {
  static inject = ['checkout']
  constructor(checkout) {
    this.checkout = checkout
  }
  // Nest calls no lifecycle hook on a request-scoped provider.
  async show() {
    try {
      return { total: quote(this.checkout) }
    } finally {
      releaseByHand(this.checkout)
    }
  }
}

class AppModule {}

export default async () => {
  const providers = [{ provide: 'user', useFactory: userOf, inject: [REQUEST], scope: Scope.REQUEST }]
  for (const [provide, useClass] of Object.entries(singletons)) providers.push({ provide, useClass })
  for (const [provide, useClass] of Object.entries(scopedServices)) {
    decorateParameters(useClass, Inject)
    Injectable({ scope: Scope.REQUEST })(useClass)
    providers.push({ provide, useClass })
  }
  const { prototype } = QuoteController
  Get()(prototype, 'show', Object.getOwnPropertyDescriptor(prototype, 'show'))
  decorateParameters(QuoteController, Inject)
  Controller('quote')(QuoteController)
  Module({ controllers: [QuoteController], providers })(AppModule)

  const app = await NestFactory.create(AppModule, new FastifyAdapter(), { logger: ['error'] })
  await app.listen(0, '127.0.0.1')
  return { port: app.getHttpServer().address().port }
}
