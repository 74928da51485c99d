-- Uses the plugin as a person would, on the files in the current folder.

local function await(what, condition)
  assert(vim.wait(60000, condition, 20), "waited in vain for " .. what)
end

local function text(buffer)
  return table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, false), "\n")
end

local function hover()
  vim.api.nvim_win_set_cursor(0, { 2, 13 })
  vim.lsp.buf.hover()
  await("the type of sum in a floating window", function()
    for _, window in ipairs(vim.api.nvim_list_wins()) do
      local floats = vim.api.nvim_win_get_config(window).relative ~= ""
      if floats and text(vim.api.nvim_win_get_buf(window)):find("[Double] -> Double", 1, true) then
        vim.api.nvim_win_close(window, true)
        return true
      end
    end
  end)
end

local function fix()
  vim.api.nvim_win_set_cursor(0, { 2, 23 })
  vim.ui.select = function(actions, _, choose)
    choose(actions[1], 1)
  end
  vim.lsp.buf.code_action()
  await("the fix", function()
    return text(0):find("sum xs / fromIntegral (length xs)", 1, true) and #vim.diagnostic.get(0) == 0
  end)
end

local function haskell()
  vim.cmd("edit Stats.hs")
  await("a diagnostic", function()
    return #vim.diagnostic.get(0) > 0
  end)
  local diagnostic = vim.diagnostic.get(0)[1]
  assert(diagnostic.code == "needs-coercion" and diagnostic.lnum == 1 and diagnostic.col == 22, vim.inspect(diagnostic))
  hover()
  fix()
end

local function sorrel()
  vim.cmd("hide edit Sorts.srl")
  local buffer = vim.api.nvim_get_current_buf()
  assert(vim.bo.filetype == "sorrel" and vim.bo.commentstring == "-- %s", "the file type is " .. vim.bo.filetype)
  await("highlighting and a diagnostic", function()
    return vim.treesitter.highlighter.active[buffer] and #vim.diagnostic.get(0) > 0
  end)

  local query = (vim.treesitter.query.get or vim.treesitter.query.get_query)("sorrel", "highlights")
  local keywords = {}
  for capture, node in query:iter_captures(vim.treesitter.get_parser(buffer):parse()[1]:root(), buffer, 0, 10) do
    if query.captures[capture] == "keyword" then
      table.insert(keywords, (node:start()))
    end
  end
  assert(vim.deep_equal(keywords, { 0 }), "keywords are on the lines " .. vim.inspect(keywords))
end

local function run()
  vim.fn.writefile({ "main = print (6 * 7)" }, "Answer.hs")
  vim.cmd("hide edit Answer.hs")
  await("the lens on main", function()
    if #vim.lsp.buf_get_clients(0) > 0 then
      vim.lsp.codelens.refresh()
    end
    return #vim.lsp.codelens.get(vim.api.nvim_get_current_buf()) > 0
  end)
  vim.lsp.codelens.run()
  await("the program's output", function()
    return vim.bo.buftype == "terminal" and text(0):find("42", 1, true)
  end)
end

local ok, failure = xpcall(function()
  require("sorrel").setup()
  haskell()
  sorrel()
  run()
end, debug.traceback)
io.stdout:write(ok and "all steps passed\n" or failure .. "\n")
vim.cmd(ok and "qall!" or "cquit")
