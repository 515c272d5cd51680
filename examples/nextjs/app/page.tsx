export default function Page() {
  return (
    <form method="post" action="/uploads" encType="multipart/form-data">
      <input type="file" name="file" multiple /> <button type="submit">Upload</button>
    </form>
  );
}
