package check

// IsBorrowed reports whether a name is one from another language, for which Haskell's is suggested.
func IsBorrowed(name string) bool { return borrowed[name] != "" }
