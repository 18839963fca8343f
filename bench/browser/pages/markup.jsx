/** An input and its error, with the ids and ARIA attributes that withform gives. A call, so that it adds no component. */
export function cell(key, props, error) {
  const id = props.id ?? `order-${props.name}`
  return (
    <div key={key}>
      <input {...props} id={id} aria-invalid={error && true} aria-describedby={error && `${id}:error`} />
      {error && <span id={`${id}:error`}>{error}</span>}
    </div>
  )
}

export function buttons(add) {
  return (
    <>
      <button id="add" type="button" onClick={add}>
        Add
      </button>
      <button id="save" type="submit">
        Save
      </button>
    </>
  )
}
