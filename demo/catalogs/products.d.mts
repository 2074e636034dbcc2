export interface Product {
  id: string;
  title: string;
  brand: string;
  category: string;
  color: string;
  price: number;
  [field: string]: unknown;
}

export function generateProducts(options?: { count?: number; seed?: number; artwork?: string }): Product[];
