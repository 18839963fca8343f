export default function Home() {
  return <h1>Pages for browser scenarios that are no part of the gallery</h1>
}
