-- Each script file has globals of its own, which start as a copy of the shared ones and fall back on them.
local host = ...
local shared, next, setmetatable, new_load = _G, next, setmetatable, host.new_load

-- A bare C function hashes by its address, which changes from run to run and would change the order of pairs.
for _, library in ipairs({ _G, coroutine, math, string, table, utf8, getmetatable("") }) do
  for name, value in next, library do
    if type(value) == "function" then library[name] = host.to_closure(value) end
  end
end

local built_in

function host.new_globals()
  -- What is shared when the first script starts is built in. Globals that modules define later are not copied.
  if not built_in then
    built_in = {}
    for name, value in next, shared do built_in[name] = value end
  end
  local globals = {}
  for name in next, built_in do globals[name] = shared[name] end
  globals._G, globals.load = globals, new_load(globals)
  return setmetatable(globals, { __index = shared })
end

host.shared_globals = shared
