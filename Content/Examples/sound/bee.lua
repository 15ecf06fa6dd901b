function update(self, dt)
  self.Transform2D.position.x = 160 + 140 * math.sin(time.seconds())
end
