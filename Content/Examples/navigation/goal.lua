function update(self, dt)
  if input.is_pressed("place") then
    self.Transform2D.position = input.mouse_position()
  end
end
