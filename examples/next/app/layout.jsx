import 'aisle-search/styles.css';
import Link from 'next/link';

export const metadata = { title: 'Aisle in a Next.js app', icons: 'data:,' };

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body style={{ maxWidth: '80rem', margin: '0 auto', padding: '0 1rem', fontFamily: 'sans-serif' }}>
        <nav style={{ display: 'flex', gap: '1rem', paddingBlock: '1rem' }}>
          <Link href="/">All products</Link>
          <Link href="/?category=Home">Home and kitchen</Link>
        </nav>
        <main>{children}</main>
      </body>
    </html>
  );
}
