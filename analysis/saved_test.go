package analysis_test

// This file tests files as people save them.

import (
	"encoding/binary"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"
)

const cleanFile = `module Größe where

-- | Counts them.
zählen xs = go xs
  where
    go [] = 0
    go (_ : rest) = 1 + go rest

text = "naïve 𐀀 \
  \gap"

{- A comment
   of two lines. -}
mean :: [Double] -> Double
mean xs = do
  sum xs / length xs

wrong = not 'é'
`

func replacing(old, replacement string) func(string) string {
	return func(text string) string { return strings.ReplaceAll(text, old, replacement) }
}

func inUTF16(order binary.AppendByteOrder, mark string) func(string) string {
	return func(text string) string {
		var data []byte
		for _, unit := range utf16.Encode([]rune(mark + text)) {
			data = order.AppendUint16(data, unit)
		}
		return string(data)
	}
}

// results returns what does not depend on how a file was saved.
func (c checked) results() []string {
	lines := c.Typings()
	for _, d := range c.Diagnostics() {
		lines = append(lines, d.Code+" at "+c.Text()[d.Span.Start:d.Span.End]+": "+d.Message)
	}
	return lines
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	clean := checkText(t, "A.hs", cleanFile)
	clean.wantErrorCodes(t, "needs-coercion mismatch")
	birdTracks := func(text string) string { return "Prose.\n\n> " + strings.ReplaceAll(text, "\n", "\n> ") }
	for name, save := range map[string]func(string) string{
		"byte-order mark.hs":       func(text string) string { return "\uFEFF" + text },
		"CRLF.hs":                  replacing("\n", "\r\n"),
		"lone CR.hs":               replacing("\n", "\r"),
		"mixed line ends.hs":       replacing("\n\n", "\r\n\r"),
		"UTF-16LE.hs":              inUTF16(binary.LittleEndian, "\uFEFF"),
		"UTF-16BE.hs":              inUTF16(binary.BigEndian, "\uFEFF"),
		"UTF-16 with no mark.hs":   inUTF16(binary.LittleEndian, ""),
		"no final newline.hs":      strings.TrimSpace,
		"form feeds.hs":            replacing("\n\n", "\n\f\n"),
		"tabs.hs":                  replacing("  ", "\t"),
		"trailing spaces.hs":       replacing("\n\n", " \t\n  \n"),
		"no-break spaces.hs":       replacing(" = ", "\u00A0=\u00A0"),
		"shebang.hs":               func(text string) string { return "#!/usr/bin/env runghc\n" + text },
		"Latin-1 in a comment.hs":  replacing("Counts them", "Compt\xE9"),
		"Latin-1 in a block.hs":    replacing("two lines", "zw\xF6 Zeilen"),
		"mes leçons/été 2.hs":      strings.Clone,
		"UPPER CASE.HS":            strings.Clone,
		"bird tracks.lhs":          birdTracks,
		"bird tracks and CRLF.lhs": func(text string) string { return replacing("\n", "\r\n")(birdTracks(text)) },
		"Latin-1 in prose.lhs":     func(text string) string { return "Caf\xE9.\n\n\\begin{code}\n" + text + "\\end{code}\n" },
	} {
		t.Run(name, func(t *testing.T) {
			c := checkText(t, name, save(cleanFile))
			if !slices.Equal(c.results(), clean.results()) {
				t.Errorf("got %q\nwant %q", c.results(), clean.results())
			}
			explicit, err := c.Explicit(t.Context())
			if want := replaced(t, c.Text(), "length xs", "fromIntegral (length xs)"); err != nil || explicit != want {
				t.Errorf("the explicit form is %q (%v)", explicit, err)
			}
		})
	}
}

func TestBytesThatAreAmbiguous(t *testing.T) {
	for name, text := range map[string]string{
		"Latin-1 in a string":    "x = \"caf\xE9\"",
		"Latin-1 in a character": "x = '\xE9'",
		"Latin-1 in a name":      "caf\xE9 = 1",
		"half of a UTF-16 unit":  "\xFF\xFEx\x00 \x00=\x00 \x001",
		"UTF-32":                 "\xFF\xFE\x00\x00x\x00\x00\x00",
	} {
		t.Run(name, func(t *testing.T) { checkText(t, "A.hs", text).wantErrorCodes(t, "encoding") })
	}
}

func TestFilesWithNothingInThem(t *testing.T) {
	for _, text := range []string{"", "\n", "\uFEFF", "-- a comment", "#!/bin/sh", "module A where", "{-# LANGUAGE BangPatterns #-}"} {
		if results := checkText(t, "A.hs", text).results(); len(results) > 0 {
			t.Errorf("%q gives %q", text, results)
		}
	}
}

func TestFileThatIsTooLarge(t *testing.T) {
	p := newProject(map[string]string{"Main.hs": importer, "Lib.hs": libraryWith("'c'") + strings.Repeat("\n", 17<<20)})
	p.check(t, "Lib.hs").wantErrorCodes(t, "limit")
	p.check(t, "Main.hs").wantNoErrors(t)
}
