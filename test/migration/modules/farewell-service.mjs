export default ({ user }) => ({ text: `Goodbye, ${user}` })
