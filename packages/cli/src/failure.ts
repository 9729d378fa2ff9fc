/** The command could not do its job. The message is for the user, who needs no stack with it. */
export class Failure extends Error {}
