package eval

// This file has the primitives on Text, which is a slice of characters that is never written to.

import (
	"slices"
	"unicode"
	"unicode/utf16"
	"unsafe"

	"sorrel/analysis/core"
	"sorrel/internal/eval/ir"
)

func textValue(characters []rune) value { return value{textMark, unsafe.Pointer(&characters)} }

func (v value) characters() []rune { return *(*[]rune)(v.p) }

func (in invocation) characters(i int) []rune { return in.value(i).characters() }

// onTexts has the primitives that are too brief to be worth a frame.
func onTexts(name string, a, b operand, _ *core.Place) code {
	switch name {
	case "TextAt":
		return func(f frame) value { return word(a.get(f).characters()[b.get(f).n]) }
	case "TextCompare":
		return func(f frame) value { return word(slices.Compare(a.get(f).characters(), b.get(f).characters()) + 1) }
	}
	return nil
}

func textNatives() map[string]native {
	return map[string]native{
		"TextPack": func(in invocation) value {
			text := make([]rune, 0, 64)
			in.each(in.lazy(0), func(c value) { text = append(text, storable(rune(c.n))) })
			return textValue(slices.Clone(text))
		},
		"TextUnpack": func(in invocation) value { return unpack(in.characters(0)) },
		"TextSlice":  func(in invocation) value { return textValue(in.characters(0)[in.int(1):in.int(2)]) },
		"TextSearch": func(in invocation) value { return word(in.search(in.characters(0), in.characters(1))) },
		"TextJoin":   joinTexts,
		"TextAppend": func(in invocation) value {
			first, second := in.characters(0), in.characters(1)
			return textValue(append(append(in.room(len(first)+len(second), 1), first...), second...))
		},
		"TextRepeat": func(in invocation) value {
			count, text := in.int(0), in.characters(1)
			copies := in.room(len(text), count)
			for len(copies) < len(text)*count {
				copies = append(copies, text...)
			}
			return textValue(copies)
		},
		"TextReverse": func(in invocation) value {
			text := slices.Clone(in.characters(0))
			slices.Reverse(text)
			return textValue(text)
		},
		"TextMap": func(in invocation) value {
			function, text := in.lazy(0), slices.Clone(in.characters(1))
			for i, c := range text {
				text[i] = storable(rune(in.apply(in.free, function, word(c)).n))
			}
			return textValue(text)
		},
		"TextFilter": func(in invocation) value {
			test, text := in.lazy(0), slices.Clone(in.characters(1))
			return textValue(slices.DeleteFunc(text, func(c rune) bool { return in.apply(in.free, test, word(c)).n == 0 }))
		},
		"TextUpper": func(in invocation) value { return textValue(recased(in.characters(0), upperCase)) },
		"TextLower": func(in invocation) value { return textValue(recased(in.characters(0), lowerCase)) },
		"TextWords": func(in invocation) value { return listOf(words(in.characters(0)), textValue, unit) },
	}
}

// packedLiteral returns the result of an operation that packs a string literal.
func packedLiteral(e *ir.Operation) (text value, ok bool) {
	if e.Name != "TextPack" {
		return unit, false
	}
	literal, ok := e.Arguments[0].(*ir.Constant)
	if !ok {
		return unit, false
	}
	var characters []rune
	for _, c := range literal.Value.([]rune) {
		characters = append(characters, storable(c))
	}
	return textValue(characters), true
}

// storable replaces a surrogate, which is no character of Unicode.
func storable(c rune) rune {
	if utf16.IsSurrogate(c) {
		return unicode.ReplacementChar
	}
	return c
}

// room returns an empty text that can grow to some copies of a length.
func (in invocation) room(length, copies int) []rune {
	if length > 0 && uint64(copies) > in.system.Memory/uint64(unsafe.Sizeof(rune(0)))/uint64(length) {
		panic(in.outOfMemory())
	}
	return make([]rune, 0, length*copies)
}

// unpack returns a list that is made a piece at a time.
func unpack(text []rune) value {
	const piece = 64
	if len(text) <= piece {
		return listOf(text, word, unit)
	}
	return listOf(text[:piece], word, suspend(func(frame) value { return unpack(text[piece:]) }))
}

func joinTexts(in invocation) value {
	separator, length := in.characters(0), 0
	parts := make([][]rune, 0, 8)
	in.each(in.lazy(1), func(part value) {
		parts = append(parts, part.characters())
		length += len(separator) + len(part.characters())
	})
	text := in.room(length, 1)
	for i, part := range parts {
		if i > 0 {
			text = append(text, separator...)
		}
		text = append(text, part...)
	}
	return textValue(text)
}

// search returns where a needle, which is not empty, first occurs in a text, or -1.
func (in invocation) search(needle, text []rune) int {
	for i := 0; i+len(needle) <= len(text); i++ {
		if text[i] != needle[0] {
			continue
		}
		in.heed()
		if slices.Equal(text[i:i+len(needle)], needle) {
			return i
		}
	}
	return -1
}

func words(text []rune) (found [][]rune) {
	start := 0
	for i := 0; i <= len(text); i++ {
		if i < len(text) && !isSpace(text[i]) {
			continue
		}
		if i > start {
			found = append(found, text[start:i])
		}
		start = i + 1
	}
	return found
}

// isSpace is that of Haskell, which leaves out some line breaks that Go's takes.
func isSpace(c rune) bool {
	if c <= unicode.MaxASCII {
		return c == ' ' || '\t' <= c && c <= '\r'
	}
	return unicode.Is(unicode.Zs, c)
}

// A letterCase maps most letters to one letter, and a few to several.
type letterCase struct {
	single  func(rune) rune
	several map[rune]string
}

var (
	lowerCase = letterCase{unicode.ToLower, map[rune]string{'İ': "i\u0307"}}
	upperCase = letterCase{unicode.ToUpper, map[rune]string{
		'ß': "SS", 'ŉ': "\u02BCN", 'ǰ': "J\u030C", 'ﬀ': "FF", 'ﬁ': "FI", 'ﬂ': "FL", 'ﬃ': "FFI", 'ﬄ': "FFL", 'ﬅ': "ST", 'ﬆ': "ST",
	}}
)

func recased(text []rune, to letterCase) []rune {
	result := make([]rune, 0, len(text))
	for _, c := range text {
		if c > unicode.MaxASCII && to.several[c] != "" {
			result = append(result, []rune(to.several[c])...)
		} else {
			result = append(result, to.single(c))
		}
	}
	return result
}
