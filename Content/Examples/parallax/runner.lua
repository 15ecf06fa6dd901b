function update(self, dt)
  self.Transform2D.position.x = self.Transform2D.position.x + 80 * dt
end
