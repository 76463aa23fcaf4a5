<h1>Import</h1>
