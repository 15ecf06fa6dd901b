fields = { speed = 200, width = 40 }

local LEFT, RIGHT = 8, 312

function update(self, dt)
  local width = math.move_toward(self.Shape2D.size.x, self.width * (self.wide_until and 1.6 or 1), 120 * dt)
  self.Shape2D.size.x, self.CollisionShape2D.size.x = width, width
  if self.wide_until and time.seconds() > self.wide_until then self.wide_until = nil end

  local position = self.Transform2D.position
  local x = position.x + input.axis("left", "right") * self.speed * dt
  if input.mouse_motion().x ~= 0 then x = input.mouse_position().x end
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
