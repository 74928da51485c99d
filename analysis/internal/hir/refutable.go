package hir

// MayFail reports whether a value of the right type can fail to match a pattern.
func MayFail(pattern Pattern) (fails bool) {
	hasRivals := func(name *Variable) bool {
		meaning := name.Meaning
		return meaning != nil && meaning.Data != nil && (len(meaning.Data.Constructors) > 1 || meaning.Data.Con.Phylum != nil)
	}
	Inspect(pattern, func(part Pattern) bool {
		switch node := part.(type) {
		case *LazyPattern:
			return false
		case *LiteralPattern, *ListPattern, *SynonymPattern:
			fails = true
		case *ConstructorPattern:
			fails = fails || hasRivals(node.Constructor)
		case *RecordPattern:
			fails = fails || hasRivals(node.Constructor)
		}
		return !fails
	})
	return fails
}
