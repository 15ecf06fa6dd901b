fields = { speed = 150, direction = vec2(0, -1) }

local MIN_RISE = 0.25
local LOST_BELOW = 250

function update(self)
  self.CharacterBody2D.velocity = self.direction * self.speed
  if self.Transform2D.position.y > LOST_BELOW then
    self:queue_free()
  end
end

function bounce(self, body, normal)
  local direction = self.direction
  if body.aim and direction.y > 0 and normal.y < 0 then
    direction = body:aim(self.Transform2D.position)
  elseif direction:dot(normal) < 0 then
    direction = direction - normal * (2 * direction:dot(normal))
  end

  -- A ball that flew level would never come down.
  if math.abs(direction.y) < MIN_RISE then
    direction.y = direction.y < 0 and -MIN_RISE or MIN_RISE
  end
  self.direction = direction:normalized()

  if body.hit then
    body:hit()
  else
    audio.play("sounds/bounce.sfx.toml")
  end
end
