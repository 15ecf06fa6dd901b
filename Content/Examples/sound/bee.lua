function update(self, dt)
  self.Transform2D.position.x = 160 + 140 * math.sin(game.time())
end
