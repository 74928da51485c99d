package scope

// Alone returns the binding of just one clause, pattern binding or rule set, with no signature.
func Alone(decl *Decl) *Binding {
	names, _, _ := bound(decl.Node)
	return &Binding{Decls: []*Decl{decl}, Names: names}
}
