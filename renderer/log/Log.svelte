<h1>Log</h1>
