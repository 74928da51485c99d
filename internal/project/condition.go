package project

// This file evaluates conditions, such as `flag(fast) && impl(ghc >= 9)`, and the version ranges in them.

import (
	"runtime"
	"slices"
	"strconv"
	"strings"

	"sorrel/internal/lazy"
)

// ghcVersion is what `impl(ghc)` is taken to be: the release whose base Sorrel's library follows.
var ghcVersion = []int{9, 10, 1}

// platformNames has cabal's names for Go's systems and architectures, where they differ.
var platformNames = map[string][]string{
	"darwin": {"osx"}, "windows": {"mingw32", "win32", "cygwin32"},
	"amd64": {"x86_64"}, "arm64": {"aarch64"}, "386": {"i386", "i686", "x86"},
}

// flagValues has a package's flags, by their names in lower case.
type flagValues map[string]bool

var conditionToken = lazy.Regexp(`^(?:&&|\|\||\^>=|[<>=]=|[\w.*-]+|(?s:.))`)

type conditionParser struct {
	rest     word
	flags    flagValues
	depth    int
	expected string // at the first error, where rest then stays
}

func evaluate(file *File, condition word, flags flagValues) bool {
	p := &conditionParser{rest: condition.trimmed(), flags: flags}
	holds := p.disjunction(p.test)
	return p.finish(file, "condition") && holds
}

// finish reports whether all was read, and complains if not.
func (p *conditionParser) finish(file *File, what string) bool {
	switch found := p.peek(); {
	case p.expected != "" && found.text == "":
		file.fail(found.span(), "this %s ends where it needs %s", what, p.expected)
	case p.expected != "":
		file.fail(found.span(), "this %s has `%s` where it needs %s", what, found, p.expected)
	case found.text != "":
		file.fail(found.span(), "expected the end of the %s, but found `%s`", what, found)
	default:
		return true
	}
	return false
}

func (p *conditionParser) peek() word {
	return p.rest.slice(0, len(conditionToken().FindString(p.rest.text)))
}

func (p *conditionParser) advance() string {
	token := p.peek().text
	p.rest = p.rest.from(len(token)).trimmed()
	return strings.ToLower(token)
}

func (p *conditionParser) accept(token string) bool {
	if p.expected != "" || !strings.EqualFold(p.peek().text, token) {
		return false
	}
	p.advance()
	return true
}

func (p *conditionParser) need(what string) {
	if p.expected == "" {
		p.expected = what
	}
}

func (p *conditionParser) expect(token string) {
	if !p.accept(token) {
		p.need("`" + token + "`")
	}
}

func (p *conditionParser) disjunction(atom func() bool) bool {
	holds := p.conjunction(atom)
	for p.accept("||") {
		holds = p.conjunction(atom) || holds
	}
	return holds
}

func (p *conditionParser) conjunction(atom func() bool) bool {
	holds := p.operand(atom)
	for p.accept("&&") {
		holds = p.operand(atom) && holds
	}
	return holds
}

func (p *conditionParser) operand(atom func() bool) bool {
	p.depth++
	defer func() { p.depth-- }()
	switch {
	case p.depth > deepest:
		p.need("less nesting")
		return false
	case p.accept("!"):
		return !p.operand(atom)
	case p.accept("("):
		defer p.expect(")")
		return p.disjunction(atom)
	}
	return atom()
}

func (p *conditionParser) test() bool {
	switch {
	case p.accept("true"):
		return true
	case p.accept("false"):
	case p.accept("os"):
		return p.argument(isPlatform(runtime.GOOS))
	case p.accept("arch"):
		return p.argument(isPlatform(runtime.GOARCH))
	case p.accept("flag"):
		return p.argument(p.flag)
	case p.accept("impl"):
		return p.argument(p.compiler)
	default:
		p.need("`flag`, `os`, `arch`, `impl`, `true` or `false`")
	}
	return false
}

// argument reads a name in parentheses. The test of the name may read what follows it.
func (p *conditionParser) argument(test func(name string) bool) bool {
	p.expect("(")
	if strings.Trim(p.peek().text, nameLetters) != "" || p.rest.text == "" {
		p.need("a name")
	}
	if p.expected != "" {
		return false
	}
	defer p.expect(")")
	return test(p.advance())
}

func isPlatform(ours string) func(string) bool {
	return func(name string) bool { return name == ours || slices.Contains(platformNames[ours], name) }
}

func (p *conditionParser) flag(name string) bool { return p.flags[name] }

func (p *conditionParser) compiler(name string) bool {
	inRange := p.peek().text == ")" || p.disjunction(p.bound)
	return inRange && name == "ghc"
}

// bound reads one comparison of a version range, and applies it to ghcVersion.
func (p *conditionParser) bound() (holds bool) {
	if p.accept("-any") {
		return true
	}
	if p.accept("-none") {
		return false
	}
	operator := p.peek().text
	if !slices.Contains([]string{"==", ">=", "<=", ">", "<", "^>="}, operator) || !p.accept(operator) {
		p.need("a bound such as `>= 1.2`")
		return false
	}
	if !p.accept("{") {
		return p.version(operator)
	}
	for more := true; more; more = p.accept(",") {
		holds = p.version(operator) || holds
	}
	p.expect("}")
	return holds
}

func (p *conditionParser) version(operator string) bool {
	digits, isPrefix := strings.CutSuffix(p.peek().text, ".*")
	version := parseVersion(digits)
	if version == nil || p.expected != "" {
		p.need("a version")
		return false
	}
	p.advance()
	order := slices.Compare(ghcVersion, version)
	shares := func(parts int) bool {
		return parts <= len(ghcVersion) && slices.Equal(ghcVersion[:parts], append(version, 0)[:parts])
	}
	switch {
	case isPrefix:
		return shares(len(version))
	case operator == "^>=":
		return order >= 0 && shares(2)
	}
	return order == 0 && strings.Contains(operator, "=") || order < 0 && operator[0] == '<' || order > 0 && operator[0] == '>'
}

// parseVersion returns nil for what is not one.
func parseVersion(text string) (version []int) {
	for part := range strings.SplitSeq(text, ".") {
		number, err := strconv.ParseUint(part, 10, 31)
		if err != nil {
			return nil
		}
		version = append(version, int(number))
	}
	return version
}
