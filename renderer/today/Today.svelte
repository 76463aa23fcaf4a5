<h1>Today</h1>
