-- Highlights with the grammar and the queries of the checkout that this plugin is
-- in. The compiled parser is cached under a hash of its sources, so it is never stale.

local M = {}

local language = "sorrel"
local this_file = vim.fn.resolve(vim.fn.fnamemodify(debug.getinfo(1, "S").source:sub(2), ":p"))
local grammar = vim.fn.fnamemodify(this_file, ":h:h:h:h:h") .. "/syntax/grammar/"

local function read(path)
  local file = assert(io.open(grammar .. path, "rb"))
  local text = file:read("*a")
  file:close()
  return text
end

local function warn(reason)
  vim.notify("Sorrel: no highlighting, because " .. reason, vim.log.levels.WARN)
end

-- Calls `done` with the path of the compiled parser, unless it cannot be built.
local function build(done)
  if vim.fn.isdirectory(grammar) == 0 then
    return warn("the plugin is not in a checkout of Sorrel")
  end
  local folder = vim.fn.stdpath("cache") .. "/sorrel"
  local hash = vim.fn.sha256(read("src/grammar.json") .. read("src/scanner.c") .. read("src/unicode_symbols.h"))
  local parser = ("%s/parser-%s.so"):format(folder, hash:sub(1, 16))
  if vim.fn.filereadable(parser) == 1 then
    return done(parser)
  end

  local command = vim.split(vim.env.CC or "cc", "%s+", { trimempty = true })
  if vim.fn.executable(command[1]) == 0 then
    return warn("there is no C compiler called " .. command[1])
  end
  vim.fn.mkdir(folder, "p")
  local partial = ("%s.%d"):format(parser, vim.fn.getpid()) -- another Neovim may be building too
  vim.list_extend(command, { "-std=c11", "-O1", "-shared", "-fPIC", "-o", partial, "parser.c", "scanner.c" })
  local complaints = {}
  vim.fn.jobstart(command, {
    cwd = grammar .. "src",
    stderr_buffered = true,
    on_stderr = function(_, lines)
      complaints = lines
    end,
    on_exit = function(_, status)
      if status == 0 and vim.fn.rename(partial, parser) == 0 then
        done(parser)
      else
        vim.fn.delete(partial)
        warn("the parser did not compile:\n" .. table.concat(complaints, "\n"))
      end
    end,
  })
end

-- Neovim 0.9 renamed these functions.
local function register(parser)
  local treesitter = vim.treesitter
  if treesitter.language.add then
    treesitter.language.add(language, { path = parser })
  else
    treesitter.language.require_language(language, parser)
  end
  local set_query = treesitter.query.set or treesitter.query.set_query
  -- Of two names for a highlight, the second is Helix's, and here it would paint over the first.
  local highlights = read("queries/highlights.scm"):gsub("(@[%w.]+) @[%w.]+", "%1")
  set_query(language, "highlights", highlights)
  for _, name in ipairs({ "folds", "textobjects" }) do
    set_query(language, name, read("queries/" .. name .. ".scm"))
  end
end

local function start(buffer)
  if not vim.api.nvim_buf_is_loaded(buffer) or vim.bo[buffer].filetype ~= language then
    return
  elseif vim.treesitter.start then
    vim.treesitter.start(buffer, language)
  else
    vim.treesitter.highlighter.new(vim.treesitter.get_parser(buffer, language))
  end
end

local registered = false
local waiting = {} -- the buffers that were opened before that

--- Highlights a buffer, as soon as the parser is built.
function M.highlight(buffer)
  if registered then
    return start(buffer)
  end
  table.insert(waiting, buffer)
  if #waiting == 1 then
    build(function(parser)
      register(parser)
      registered = true
      vim.tbl_map(start, waiting)
    end)
  end
end

return M
