fields = { speed = 150, direction = vec2(0, -1) }

local FLATTEST = 0.25

function update(self)
  self.CharacterBody2D.velocity = self.direction * self.speed
  if self.Transform2D.position.y > 250 then self:queue_free() end
end

function bounce(self, body, normal)
  local direction = self.direction
  if body.aim and direction.y > 0 and normal.y < 0 then
    direction = body:aim(self.Transform2D.position)
  elseif direction:dot(normal) < 0 then
    direction = direction - normal * (2 * direction:dot(normal))
  end

  -- A ball that flew level would never come down.
  if math.abs(direction.y) < FLATTEST then direction.y = direction.y < 0 and -FLATTEST or FLATTEST end
  self.direction = direction:normalized()
  if body.hit then body:hit() else audio.play("sounds/bounce.sfx.toml") end
end
