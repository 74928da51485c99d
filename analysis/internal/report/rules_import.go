package report

// The rules for imports whose files are there, but cannot be used.
var (
	BrokenImport         = &Rule{code: CodeBrokenImport, text: "`{0}` has an error at {1}: {2}"}
	BrokenIndirectImport = &Rule{code: CodeBrokenImport, text: "`{0}` depends on a module with an error at {1}: {2}"}
	UnreadableModule     = &Rule{
		code: CodeUnknownModule, text: "`{0}` cannot be read: {1}",
		note: "What it might provide has an unknown type, and the rest of the file is checked.",
	}
)
