package eval

// This file has the primitives on the command line, the environment and the process.

import (
	"math/rand/v2"
	"os"
	"strings"
)

func systemNatives() map[string]native {
	return map[string]native{
		"CommandLine": func(in invocation) value { return listOf(in.system.CommandLine, stringOf, unit) },
		"SetCommandLine": func(in invocation) value {
			var line []string
			in.each(in.lazy(0), func(argument value) { line = append(line, in.text(argument)) })
			in.system.CommandLine = line
			return unit
		},
		"CallSite": func(in invocation) value {
			if in.at == nil || in.system.Locate == nil {
				return construct(0, stringOf(""), stringOf(""))
			}
			place := *in.at
			place.Offset = len(strings.TrimSuffix(place.Text[:place.Offset], "`")) // as GHC places an infix call
			return construct(0, stringOf(place.Module), stringOf(in.system.Locate(&place)))
		},
		"Timeout": timeout,
		"Entropy": func(invocation) value { return word(rand.Int64()) },
		"ProcessorTime": func(in invocation) value {
			used, err := processorTime()
			in.check(err, "getCPUTime")
			return word(used.Microseconds())
		},
		"ExecutablePath": outside(func(in invocation) value {
			path, err := os.Executable()
			in.check(err, "getExecutablePath")
			return stringOf(path)
		}),
		"Environment": outside(func(invocation) value {
			return listOf(os.Environ(), func(entry string) value {
				name, content, _ := strings.Cut(entry, "=")
				return construct(0, stringOf(name), stringOf(content))
			}, unit)
		}),
		"SetEnvironment": outside(func(in invocation) value {
			if name, content := in.string(0), in.string(1); content == "" {
				in.check(os.Unsetenv(name), "unsetEnv")
			} else {
				in.check(os.Setenv(name, content), "setEnv")
			}
			return unit
		}),
	}
}

// outside marks a primitive that an isolated program may not use.
func outside(run native) native {
	return func(in invocation) value {
		if in.system.Isolated {
			panic(&Failure{Message: "files and the environment cannot be used here", At: in.at})
		}
		return run(in)
	}
}
