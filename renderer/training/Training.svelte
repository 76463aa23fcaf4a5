<h1>Training</h1>
