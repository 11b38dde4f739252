-- Does what a user would do in Neovim; test_editors.py reads the lines that it prints.
local function say(line)
  io.stdout:write(line, "\n")
  io.stdout:flush()
end

local function await(what, condition)
  assert(vim.wait(30000, condition, 10), "waited in vain for " .. what)
end

local function finding(code)
  return vim.tbl_filter(function(diagnostic)
    return diagnostic.code == code
  end, vim.diagnostic.get(0))[1]
end

-- The design has this note whenever it has been checked.
local function await_no_error()
  await("no error", function()
    return finding("reduced-capacity") and #vim.diagnostic.get(0, { severity = { min = "WARN" } }) == 0
  end)
end

local function survive_outage()
  local warnings = 0
  vim.lsp.handlers["window/showMessage"] = function()
    warnings = warnings + 1
  end
  await_no_error()
  say("connected")
  await("the outage", function()
    return finding("not-checked")
  end)
  say(("lost: not-checked, told %d time"):format(warnings))
end

local function main()
  local server = vim.env.TEST_SERVER ~= "" and vim.env.TEST_SERVER or nil
  require("hublint").setup({ path = vim.env.TEST_PROGRAM, server = server })
  vim.cmd("edit drive.hub.yaml")
  if server then
    survive_outage()
  end
  await_no_error()
  say("opened: no error")

  vim.fn.search("40 mm")
  vim.cmd("normal! r6")
  await("the finding", function()
    return finding("shaft-bore")
  end)
  local found = finding("shaft-bore")
  say("edited: shaft-bore on " .. vim.fn.getline(found.lnum + 1):sub(found.col + 1, found.end_col))

  vim.ui.select = function(items, options, choose)
    say("applied: " .. options.format_item(items[1]))
    choose(items[1], 1)
  end
  vim.lsp.buf.code_action()
  await_no_error()
  say("fixed: no error")
  vim.cmd("write")
end

local ok, fault = pcall(main)
if not ok then
  io.stderr:write(fault, "\n", vim.inspect(vim.diagnostic.get(0)))
end
vim.cmd(ok and "qall!" or "cquit")
