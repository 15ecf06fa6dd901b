-- The math library, with the same results on every machine, and a few functions that games keep needing.
local host = ...
local floor, random, native = math.floor, math.random, { randomseed = math.randomseed }

for _, name in ipairs({ "acos", "asin", "atan", "cos", "exp", "log", "pow", "sin", "tan" }) do
  math[name] = host.math[name]
end

-- Lua 5.3's leftovers would call the platform's library.
math.cosh, math.sinh, math.tanh, math.log10 = nil, nil, nil, nil

native.randomseed(host.seed)

-- Without an argument Lua would seed from the clock.
function math.randomseed(...)
  if ... == nil then return native.randomseed(random(0)) end
  return native.randomseed(...)
end

function math.clamp(value, low, high)
  return value < low and low or value > high and high or value
end

function math.lerp(from, to, amount)
  return from * (1 - amount) + to * amount
end

function math.sign(value)
  return value > 0 and 1 or value < 0 and -1 or 0
end

function math.round(value)
  return floor(value + 0.5)
end

function math.move_toward(from, to, step)
  if from < to then return from + step < to and from + step or to end
  return from - step > to and from - step or to
end
