"""What a pack declares to the engine: itself, its record models, its exhibits and its workbench."""
