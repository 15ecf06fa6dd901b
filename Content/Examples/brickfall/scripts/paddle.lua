fields = { speed = 200, width = 40 }

local LEFT, RIGHT = 8, 312
local WIDE_SCALE = 1.6
local GROW_SPEED = 120

function ready(self)
  self.wide_until = 0
end

function update(self, dt)
  local scale = time.seconds() < self.wide_until and WIDE_SCALE or 1
  local width = math.move_toward(self.Shape2D.size.x, self.width * scale, GROW_SPEED * dt)
  self.Shape2D.size.x = width
  self.CollisionShape2D.size.x = width

  local position = self.Transform2D.position
  local x = position.x + input.axis("left", "right") * self.speed * dt
  if input.mouse_motion().x ~= 0 then
    x = input.mouse_position().x
  end
  position.x = math.clamp(x, LEFT + width / 2, RIGHT - width / 2)
end

function widen(self, seconds)
  self.wide_until = time.seconds() + seconds
end

-- The further from the middle the ball lands, the flatter it leaves. A little chance keeps it out of a rut.
function aim(self, ball_position)
  local along = (ball_position.x - self.Transform2D.position.x) / (self.Shape2D.size.x / 2)
  return vec2(0, -1):rotated(math.clamp(along, -1, 1) * 60 + math.random(-4, 4))
end
