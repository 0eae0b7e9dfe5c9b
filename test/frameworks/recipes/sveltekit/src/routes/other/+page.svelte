<a id="home" href="/">Home</a>
