<h1>Data</h1>
