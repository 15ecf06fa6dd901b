-- The math library, with the same results on every machine, and a few functions that games keep needing.
local host = ...
local floor, random, pow, tonumber, type = math.floor, math.random, host.math.pow, tonumber, type
local native = { randomseed = math.randomseed }

for _, name in ipairs({ "acos", "asin", "atan", "cos", "exp", "log", "pow", "sin", "tan" }) do
  math[name] = host.math[name]
end

-- Lua 5.3's leftovers would call the platform's library.
math.cosh, math.sinh, math.tanh, math.log10 = nil, nil, nil, nil

local function as_number(value)
  if type(value) == "string" then return tonumber(value) end
  return type(value) == "number" and value
end

-- What PowerRewriter.cs makes of the operator. Through a string, any code can reach it, whatever its globals are.
string["^"] = function(value, power)
  local x, y = as_number(value), as_number(power)
  if x and y then return pow(x, y) end
  return value ^ power
end

native.randomseed(host.seed)

-- Without an argument Lua would seed from the clock.
function math.randomseed(...)
  if ... == nil then return native.randomseed(random(0)) end
  return native.randomseed(...)
end

function math.clamp(value, low, high)
  if value < low then return low end
  if value > high then return high end
  return value
end

function math.lerp(from, to, amount)
  return from * (1 - amount) + to * amount
end

function math.sign(value)
  if value > 0 then return 1 end
  if value < 0 then return -1 end
  return 0
end

function math.round(value)
  return floor(value + 0.5)
end

function math.move_toward(from, to, step)
  if from < to then return from + step < to and from + step or to end
  return from - step > to and from - step or to
end
