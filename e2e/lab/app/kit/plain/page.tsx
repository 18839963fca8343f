export default function Page() {
  return (
    <form>
      <input name="q" aria-label="Search" />
    </form>
  )
}
