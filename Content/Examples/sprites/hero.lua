fields = { speed = 70 }

function update(self, dt)
  local way = input.vector("ui_left", "ui_right", "ui_up", "ui_down")
  self.Transform2D.position = self.Transform2D.position + way * self.speed * dt
  self.AnimatedSprite2D.clip = (way.x ~= 0 or way.y ~= 0) and "walk" or "idle"
  if way.x ~= 0 then
    self.Sprite2D.flip_h = way.x < 0
  end
end
