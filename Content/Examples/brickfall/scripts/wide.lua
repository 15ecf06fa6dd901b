fields = { fall_speed = 60, seconds = 12 }

function update(self, dt)
  local position = self.Transform2D.position
  position.y = position.y + self.fall_speed * dt
  if position.y > 250 then self:queue_free() end
end

function touch(self, body)
  if body.widen then
    body:widen(self.seconds)
    audio.play("sounds/reward.sfx.toml", { pitch = 1.5 })
    self:queue_free()
  end
end
