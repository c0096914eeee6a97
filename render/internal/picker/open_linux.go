package picker

// GTK's dialog would need cgo, and with it a C compiler.
func open(request Request) Picker { return newBrowser(request) }
