package report

// The rules about extensions. In each, {0} is a form and {1} the name of an extension.
var (
	NeedsExtension = &Rule{
		code: CodeNeedsExtension, warning: true, text: "{0} needs the extension `{1}`",
		note: "Sorrel checks it as if that were on, but GHC rejects it.",
	}
	UnsupportedForm = &Rule{
		code: CodeUnsupported, warning: true, text: "Sorrel cannot check {0} (`{1}`)",
		note: uncheckedNote,
	}
	UnsupportedSplice = &Rule{
		code: CodeUnsupported, warning: true, text: UnsupportedForm.text,
		note: "It could define any name or instance, so none is reported missing in this module.",
	}
)

// IgnoredExtension is about a switch, {0}, whose effect has no form.
var IgnoredExtension = &Rule{
	code: CodeUnsupported, warning: true, text: "Sorrel does not support `{0}`",
	note: "The module is checked without it, so an error may be one that GHC would not report.",
}

const uncheckedNote = "This declaration is not checked. Its signature, if it has one, is trusted."
