-- Each script file has globals of its own, which start as a copy of the shared ones and fall back on them.
local host = ...
local shared, next, setmetatable, new_load = _G, next, setmetatable, host.new_load
local rawequal, rawget, rawset = rawequal, rawget, rawset

-- A bare C function hashes by its address, which changes from run to run and would change the order of pairs.
for _, library in ipairs({ _G, coroutine, math, string, table, utf8, getmetatable("") }) do
  for name, value in next, library do
    if type(value) == "function" then library[name] = host.to_closure(value) end
  end
end

local built_in = {}
local metatables = setmetatable({}, host.weak_keys) -- By the globals of each script file.
local loaders = setmetatable({}, host.weak_keys)

host.shared_globals = shared
host.built_in_globals = built_in
host.loaders = loaders

-- Notes what is built in, once the engine has added its own. Globals that modules define later are not copied.
function host.seal_globals()
  for name, value in next, shared do built_in[name] = value end
end

local function new_globals()
  local globals = {}
  for name, value in next, built_in do
    if rawget(shared, name) == value then globals[name] = value end
  end
  globals._G = globals
  globals.load = new_load(globals)
  loaders[globals.load] = true
  metatables[globals] = { __index = shared }
  return setmetatable(globals, metatables[globals])
end

-- A name that a file assigns is its own, and so starts as nil, whatever the engine has come to offer under it.
local function withdraw(globals, names)
  for i = 1, #names do
    local name = names[i]
    if rawequal(rawget(globals, name), built_in[name]) then rawset(globals, name, nil) end
  end
end

local function module_global(_, name)
  local value = shared[name]
  if not rawequal(value, built_in[name]) then return value end
end

function host.prepare_globals(own_names, globals)
  globals = globals or new_globals()
  if #own_names > 0 then
    withdraw(globals, own_names)
    metatables[globals].__index = module_global
  end
  return globals
end

-- A module's globals are every file's.
function host.prepare_shared_globals(own_names)
  if #own_names == 0 then return end
  withdraw(shared, own_names)
  for globals in next, metatables do withdraw(globals, own_names) end
end
