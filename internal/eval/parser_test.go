package eval_test

import (
	"io"
	"strings"
	"testing"
)

func TestAParserThatCannotEndSaysWhy(t *testing.T) {
	const text = "import Text.Parsec\nsums :: Parsec String () Char\nsums = (sums <* char '+') <|> digit"
	for parser, want := range map[string]string{"sums": "left-recursive", "many spaces": "accepts an empty string"} {
		err := open(t, text, io.Discard, 400<<20).Evaluate(t.Context(), "parse ("+parser+`) "" "1+1"`)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v", parser, err)
		}
	}
}
